/** A quick pick that shows a search's results in the search's own order. */
import { type QuickPickItem, window } from "vscode";
import type { ParameterItem } from "../../../server/src/lsp/protocol";

/** Gives the chosen name, or undefined if the user cancels. */
export async function pickParameter(search: (query: string) => Promise<ParameterItem[]>): Promise<string | undefined> {
  const picker = window.createQuickPick();
  picker.placeholder = "Search by name or in plain words, such as “time limit”";
  // `alwaysShow` stops VS Code's filter and this stops its sort. The property is missing from the stable typings.
  Object.assign(picker, { sortByLabel: false });
  try {
    return await new Promise((resolve, reject) => {
      let pending: Promise<void>;
      const refresh = (query: string): void => {
        picker.busy = true;
        pending = search(query).then((results) => {
          if (query !== picker.value) return;
          picker.items = results.map(toItem);
          picker.activeItems = picker.items.slice(0, 1);
          picker.busy = false;
        }, reject);
      };
      picker.onDidChangeValue(refresh);
      // Enter can come before the answer to the last key, while the list still shows older results.
      picker.onDidAccept(async () => {
        await pending;
        if (picker.activeItems[0]) resolve(picker.activeItems[0].label);
      });
      picker.onDidHide(() => resolve(undefined));
      refresh("");
      picker.show();
    });
  } finally {
    picker.dispose();
  }
}

function toItem({ name, summary, note }: ParameterItem): QuickPickItem {
  return { label: name, description: note, detail: summary, alwaysShow: true };
}
