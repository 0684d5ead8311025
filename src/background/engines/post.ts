import browser from "webextension-polyfill";
import type { PostForm } from "../../platform/messages/engines.ts";

/** Kept in memory, so that terms never reach the disk or the history through Winnow. */
const waiting = new Map<string, PostForm>();

/**
 * The address of a page that submits `form`: a tab cannot be opened with a POST. The address holds only
 * a ticket that is good once, so nobody else can make the page send anything.
 */
export function postingPage(form: PostForm, isPrivate: boolean): string {
  const page = browser.runtime.getURL("src/pages/post/index.html");
  // Chrome shows no extension page in a private window. Firefox does, but opens no data: address.
  if (isPrivate && page.startsWith("chrome-extension:")) return selfContainedPage(form);
  const ticket = crypto.randomUUID();
  waiting.set(ticket, form);
  return `${page}#${ticket}`;
}

export function takeForm(ticket: string): PostForm | undefined {
  const form = waiting.get(ticket);
  waiting.delete(ticket);
  return form;
}

function selfContainedPage({ action, charset, fields }: PostForm): string {
  const quoted = (text: string) => `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  const inputs = fields.map(
    ([name, value]) => `<input type=hidden name=${quoted(name)} value=${quoted(value)}>`,
  );
  const html = `<form method=post action=${quoted(action)} accept-charset=${quoted(charset)}>${inputs.join("")}</form>
    <script>HTMLFormElement.prototype.submit.call(document.forms[0])</script>`;
  return `data:text/html;charset=utf-8,${encodeURIComponent(html.toWellFormed())}`;
}
