import "../../platform/jitless.ts";
import { render } from "preact";
import { NewsPage } from "./page.tsx";
import "../../ui/styles/page.css";
import "./page.css";

render(<NewsPage />, document.body);
