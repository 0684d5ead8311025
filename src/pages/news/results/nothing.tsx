import type { ComponentChildren, JSX } from "preact";
import { t } from "../../../platform/i18n.ts";
import { Icon, type IconName } from "../../../ui/icon.tsx";

interface NothingProps {
  icon: IconName;
  title?: string;
  text: string;
  /** What the user can do about it. */
  children?: ComponentChildren;
}

/** Stands in for a list that has no results. */
export function Nothing({ icon, title, text, children }: NothingProps): JSX.Element {
  return (
    <div class="stack news-nothing">
      <Icon name={icon} />
      {title && <h2>{title}</h2>}
      <p class="muted">{text}</p>
      {children}
    </div>
  );
}

/** The outline of results that are on their way. */
export function Skeleton(): JSX.Element {
  return <div class="news-skeleton" role="img" aria-label={t("newsSearching")} />;
}
