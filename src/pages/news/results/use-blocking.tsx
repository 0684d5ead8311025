import type { ComponentProps, JSX } from "preact";
import { useState } from "preact/hooks";
import { asResult } from "../../../news/search/identity.ts";
import type { Story } from "../../../news/search/merge.ts";
import { t } from "../../../platform/i18n.ts";
import { settings } from "../../../platform/stored/settings.ts";
import { BlockForm } from "../../../ui/block/block-form.tsx";
import { UndoNotice } from "../../../ui/block/undo-notice.tsx";
import { useStored } from "../../../ui/hooks.ts";
import { Modal } from "../../../ui/modal.tsx";

interface Blocking {
  colours: string[];
  onBlock(story: Story): void;
  /** The dialog while it is open, and then the offer to undo. */
  dialog: JSX.Element;
}

export function useBlocking(): Blocking {
  const { highlightColors: colours } = useStored(settings) ?? settings.initial;
  const [story, setStory] = useState<Story>();
  const [change, setChange] = useState<ComponentProps<typeof UndoNotice>["change"]>();
  const close = () => setStory(undefined);
  const result = story && asResult(story);

  const dialog = (
    <>
      {result && (
        <Modal title={t("newsBlockTitle")} onClose={close}>
          <BlockForm
            result={{ url: result.url.href, props: result.props }}
            onCancel={close}
            onDone={(done) => {
              setChange(done);
              close();
            }}
          />
        </Modal>
      )}
      {change && !story && (
        <div class="news-toast">
          <UndoNotice change={change} />
        </div>
      )}
    </>
  );
  return { colours, onBlock: setStory, dialog };
}
