import type { ComponentChildren, JSX } from "preact";
import { t } from "../../../platform/i18n.ts";
import type { Settings } from "../../../platform/stored/settings.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Card } from "../../../ui/layout.tsx";
import "./colours.css";

const NEW_HIGHLIGHT = "#a855f72e";

/** What the pickers show while a colour is "default". */
const OPTIONAL_COLOURS = [
  { name: "blockColor", label: "settingsBlockColour", shown: "#ef44442b" },
  { name: "linkColor", label: "settingsLinkColour", shown: "#777777ff" },
] as const;

export function Colours({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange(change: Partial<Settings>): void;
}): JSX.Element {
  const colours = settings.highlightColors;
  const setColours = (highlightColors: string[]) => onChange({ highlightColors });
  return (
    <Card title={t("settingsColoursTitle")} intro={t("settingsColoursIntro")}>
      {colours.map((colour, i) => (
        <ColourRow
          key={i}
          label={t("settingsHighlight", i + 1)}
          colour={colour}
          onChange={(chosen) => setColours(colours.with(i, chosen))}
        >
          {/* Removing any other would change what the rules after it mean. */}
          {i === colours.length - 1 && (
            <IconButton
              icon="trash"
              label={t("settingsRemoveColour")}
              onClick={() => setColours(colours.slice(0, -1))}
            />
          )}
        </ColourRow>
      ))}
      <div>
        <Button icon="plus" onClick={() => setColours([...colours, NEW_HIGHLIGHT])}>
          {t("settingsAddColour")}
        </Button>
      </div>
      {OPTIONAL_COLOURS.map(({ name, label, shown }) => (
        <ColourRow
          key={name}
          label={t(label)}
          colour={settings[name] === "default" ? shown : settings[name]}
          onChange={(chosen) => onChange({ [name]: chosen })}
        >
          {settings[name] !== "default" && (
            <IconButton
              icon="refresh"
              label={t("settingsDefaultColour", t(label))}
              onClick={() => onChange({ [name]: "default" })}
            />
          )}
        </ColourRow>
      ))}
    </Card>
  );
}

interface ColourRowProps {
  label: string;
  colour: string;
  onChange(colour: string): void;
  children: ComponentChildren;
}

function ColourRow({ label, colour, onChange, children }: ColourRowProps): JSX.Element {
  const { hex, alpha } = split(colour);
  const join = (rgb: string, opacity: number) => onChange(rgb + opacity.toString(16).padStart(2, "0"));
  return (
    <div class="colour-row">
      <span class="colour-sample" style={{ backgroundColor: colour }} />
      <span class="grow">{label}</span>
      <input
        type="color"
        aria-label={label}
        value={hex}
        onChange={(event) => join(event.currentTarget.value, alpha)}
      />
      <input
        type="range"
        aria-label={t("settingsOpacity", label)}
        min={0}
        max={255}
        value={alpha}
        onChange={(event) => join(hex, event.currentTarget.valueAsNumber)}
      />
      <span class="colour-action">{children}</span>
    </div>
  );
}

/** A canvas reads any CSS colour that a backup may hold, and writes it as `#rrggbb` or `rgba(…)`. */
function split(colour: string): { hex: string; alpha: number } {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  if (canvas) canvas.fillStyle = colour;
  const written = String(canvas?.fillStyle);
  if (written.startsWith("#")) return { hex: written, alpha: 255 };
  const [red = 0, green = 0, blue = 0, alpha = 1] = written.match(/[\d.]+/g)?.map(Number) ?? [];
  const hex = [red, green, blue].map((part) => Math.round(part).toString(16).padStart(2, "0")).join("");
  return { hex: `#${hex}`, alpha: Math.round(alpha * 255) };
}
