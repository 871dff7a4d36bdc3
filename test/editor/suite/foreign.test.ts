import assert from "node:assert/strict";
import { window } from "vscode";
import { eventually, expectFindings, findingsOf, openNew, par } from "../editor";

describe("a file of another program", () => {
  it("goes back to XML if it is an e-book's .opf", async () => {
    await openNew(
      "content.opf",
      '<?xml version="1.0"?>\n<package xmlns="http://www.idpf.org/2007/opf" version="3.0">\n</package>\n',
    );
    await eventually(() => assert.equal(window.activeTextEditor.document.languageId, "xml"));
    await expectFindings(window.activeTextEditor.document, []);
  });

  it("gets no findings if it is a pulsar's .par", async () => {
    const pulsar = await openNew("pulsar.par", "PSR J0000+0000\nRAJ 00:00:00.0 1\nF0 100.0 1\nDM 10.5\n");
    // The server answers in order, so the later file's finding shows that it has seen the first.
    await expectFindings(await openNew("later.par", par("MSK_DPAR_INTPNT_TOL_PFEAS 2")), ["out-of-range"]);
    assert.deepEqual(findingsOf(pulsar), []);
  });
});
