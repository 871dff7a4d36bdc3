/** Shows the server's groups of parameters as a tree. */
import {
  EventEmitter,
  MarkdownString,
  ThemeColor,
  ThemeIcon,
  type TreeDataProvider,
  TreeItem,
  TreeItemCollapsibleState,
} from "vscode";
import type { Mark, ParameterGroup, ParameterRow } from "../../../server/src/lsp/protocol";

export interface ParameterNode {
  readonly group: ParameterGroup;
  readonly row?: ParameterRow;
}

/** The only command that a link in the server's Markdown may run. */
export const MARKDOWN_TRUST = { enabledCommands: ["mosek.showParameter"] };

/** The icons differ in shape as well as in colour. */
const ICONS: Record<Mark | "none", ThemeIcon> = {
  wrong: new ThemeIcon("error", new ThemeColor("problemsErrorIcon.foreground")),
  changed: new ThemeIcon("circle-filled", new ThemeColor("problemsInfoIcon.foreground")),
  set: new ThemeIcon("circle-outline"),
  none: new ThemeIcon("blank"),
};

export class ParameterTree implements TreeDataProvider<ParameterNode> {
  private groups: readonly ParameterGroup[] = [];
  private shown = "";
  private readonly changed = new EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;

  constructor(private readonly describe: (name: string) => Promise<string | null>) {}

  /** Replaces the rows. Most edits change none, and then nothing is drawn. The tooltips depend on the release. */
  show(groups: readonly ParameterGroup[], release?: string): void {
    const content = JSON.stringify([groups, release]);
    if (content === this.shown) return;
    this.shown = content;
    this.groups = groups;
    this.changed.fire();
  }

  /** Finds a parameter in the first of the manual's groups that has it. */
  find(name: string): ParameterNode | undefined {
    return this.groups
      .filter(({ isOfFile }) => !isOfFile)
      .flatMap((group) => this.getChildren({ group }))
      .find(({ row }) => row?.name === name);
  }

  getChildren(parent?: ParameterNode): ParameterNode[] {
    if (!parent) return this.groups.map((group) => ({ group }));
    return parent.row ? [] : parent.group.rows.map((row) => ({ group: parent.group, row }));
  }

  getParent({ group, row }: ParameterNode): ParameterNode | undefined {
    return row && { group };
  }

  getTreeItem({ group, row }: ParameterNode): TreeItem {
    const { note, mark } = row ?? group;
    const item = new TreeItem(row?.label ?? group.name);
    // VS Code keeps what is expanded and selected by the id, which is the same for every file and release.
    item.id = `${group.name}/${row?.name ?? ""}`;
    item.description = note;
    item.iconPath = ICONS[mark ?? "none"];
    item.accessibilityInformation = { label: [row?.label ?? group.name, row?.mark, note].filter(Boolean).join(", ") };
    if (row) {
      item.command = { command: "mosek.goToParameter", title: mark ? "Reveal" : "Insert", arguments: [row.name] };
    } else {
      item.collapsibleState = group.isOfFile ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.Collapsed;
    }
    return item;
  }

  async resolveTreeItem(item: TreeItem, { row }: ParameterNode): Promise<TreeItem> {
    if (!row) return item;
    const tooltip = new MarkdownString();
    tooltip.isTrusted = MARKDOWN_TRUST;
    for (const problem of row.problems ?? []) tooltip.appendText(problem).appendMarkdown("\n\n---\n\n");
    item.tooltip = tooltip.appendMarkdown((await this.describe(row.name)) ?? "");
    return item;
  }
}
