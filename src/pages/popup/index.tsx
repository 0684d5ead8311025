import { render } from "preact";
import { activeTab } from "./active-tab.ts";
import { Popup } from "./popup.tsx";
import "../../ui/styles/page.css";
import "./popup.css";

void activeTab().then((tab) => render(<Popup tab={tab} />, document.body));
