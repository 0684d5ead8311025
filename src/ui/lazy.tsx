import type { ComponentType, JSX } from "preact";
import { useLoaded } from "./hooks.ts";

/** A component whose code is loaded when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return (props: Props): JSX.Element | null => {
    const Loaded = useLoaded(load, []);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
