import { Component, type ComponentType, type JSX } from "preact";

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** Draws again only when a prop changes. Lists are compared item by item. `draw` can use no hooks. */
export function memo<Props extends object>(draw: (props: Props) => JSX.Element): ComponentType<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return (Object.keys(next) as (keyof Props)[]).some((name) => !isSame(next[name], this.props[name]));
    }
    override render(props: Props): JSX.Element {
      return draw(props);
    }
  };
}
