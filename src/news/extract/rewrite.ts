import type { Rewrite } from "../source/source.ts";

/**
 * The replacement, filled from the first match. Undefined when nothing matches.
 * `{$2}` passes its group through `convert`, which date formats use for month names.
 */
export function applyRewrite(
  text: string,
  { pattern, replacement }: Rewrite,
  convert?: (group: string) => string,
): string | undefined {
  const match = new RegExp(pattern).exec(text);
  if (!match) return undefined;
  const group = (number: string) => (match.length === 1 ? match[0] : (match[Number(number)] ?? ""));
  return replacement.replace(/\{\$(\d)\}|\$(\d\d?)|\$<(\w+)>|\$([$&])/g, (_, braced, number, name, sign) => {
    if (braced) return convert ? convert(group(braced)) : `{${group(braced)}}`;
    if (name) return match.groups?.[name] ?? "";
    if (sign) return sign === "$" ? "$" : match[0];
    // As in String.replace, $10 is $1 and a zero unless there are ten groups.
    return Number(number) < match.length ? group(number) : group(number[0]) + number.slice(1);
  });
}

export function fillTemplate(template: string, values: readonly string[]): string {
  return template.replace(/\$(\d\d?)/g, (_, number: string) =>
    Number(number) <= values.length
      ? (values[Number(number) - 1] ?? "")
      : (values[Number(number[0]) - 1] ?? "") + number.slice(1),
  );
}
