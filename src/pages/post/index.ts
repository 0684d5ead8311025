import { t } from "../../platform/i18n.ts";
import type { PostForm } from "../../platform/messages/engines.ts";
import { send } from "../../platform/send.ts";

function submit({ action, charset, fields }: PostForm): void {
  const form = Object.assign(document.createElement("form"), {
    method: "post",
    action,
    acceptCharset: charset,
  });
  const inputs = fields.map(([name, value]) =>
    Object.assign(document.createElement("input"), { type: "hidden", name, value }),
  );
  // A field named "submit" or "append" would hide the form's method of that name.
  const post = form.submit.bind(form);
  form.append(...inputs);
  document.body.append(form);
  post();
}

void send("takePostForm", { ticket: location.hash.slice(1) }).then((form) => {
  if (form) submit(form);
  else document.body.append(t("enginesPostExpired"));
});
