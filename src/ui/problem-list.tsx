import type { JSX } from "preact";
import { t } from "../platform/i18n.ts";
import type { Problem } from "../text/problem.ts";

interface ProblemListProps {
  problems: Problem[];
  most?: number;
  /** Makes each line number a button. */
  onSelect?(problem: Problem): void;
}

export function ProblemList({ problems, most = 20, onSelect }: ProblemListProps): JSX.Element | null {
  if (problems.length === 0) return null;
  return (
    <ul class="problems">
      {problems.slice(0, most).map((problem, i) => (
        <li key={i} class={problem.severity}>
          {onSelect ? (
            <button type="button" class="line" onClick={() => onSelect(problem)}>
              {t("problemLine", problem.line)}
            </button>
          ) : (
            <span class="line">{t("problemLine", problem.line)}</span>
          )}
          <span>{problem.message}</span>
        </li>
      ))}
      {problems.length > most && <li class="muted">{t("moreProblems", problems.length - most)}</li>}
    </ul>
  );
}
