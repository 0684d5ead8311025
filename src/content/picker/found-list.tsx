import type { JSX } from "preact";
import { t } from "../../platform/i18n.ts";
import type { FoundResult } from "../../serpinfo/scan.ts";
import { IconButton } from "../../ui/button.tsx";

interface FoundListProps {
  found: FoundResult[];
  onRuleOut(root: Element): void;
}

/** What was read in each outlined result, since an outline cannot show a wrong title or address. */
export function FoundList({ found, onRuleOut }: FoundListProps): JSX.Element | null {
  if (found.length === 0) return null;
  return (
    <ol aria-label={t("teachList")}>
      {found.map(({ root, url, props: { title } }, i) => (
        <li key={i}>
          <div class="grow">
            <p>{title || t("teachNoTitle")}</p>
            <p class="muted small">{url.href}</p>
          </div>
          <IconButton
            icon="close"
            label={t("teachRuleOut", title || url.host)}
            onClick={() => onRuleOut(root)}
          />
        </li>
      ))}
    </ol>
  );
}
