/** The little Markdown that hovers use, and its plain form for terminals and simple editors. */

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => ":--"), ...rows].map(line).join("\n");
}

export function plainText(markdown: string): string {
  return markdown
    .split("\n\n")
    .map((block) => (block.startsWith("| ") ? plainTable(block) : plainBlock(block)))
    .join("\n\n");
}

function plainBlock(block: string): string {
  const fenced = /^(`{3,})[\w-]*\n([^]*)\n\1$/.exec(block);
  return fenced ? fenced[2].replace(/^/gm, "    ") : plainInline(block).replace(/ {2}$/gm, "");
}

function plainInline(text: string): string {
  const markup = /(`+) ?(.*?) ?\1(?!`)|\[([^\]]+)\]\((\S+)\)|\\([\\`*_|[\]<>])|\*\*/g;
  return text.replace(
    markup,
    (_, _fence, code?: string, label?: string, link?: string, escaped?: string) =>
      code ?? escaped ?? (label ? `${plainInline(label)}: ${link}` : ""),
  );
}

function plainTable(block: string): string {
  const rows = block
    .split("\n")
    .toSpliced(1, 1)
    .map((line) => line.slice(2, -2).split(" | ").map(plainInline));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd())
    .join("\n");
}
