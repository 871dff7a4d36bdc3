import assert from "node:assert/strict";
import { RECIPES } from "../../server/src/settings/editor/recipes";
import { RELEASES_WITH_WHEELS, verdicts } from "../support/oracle";
import { HOSTS, optionsFor, withEachRecipe } from "../support/samples/recipes";

describe("the recipes in the real MOSEK", () => {
  for (const release of RELEASES_WITH_WHEELS) {
    for (const [suffix, hosts] of Object.entries(HOSTS)) {
      it(`${release} takes each from a .${suffix} file without a complaint, and holds its values`, () => {
        const files = hosts.flatMap((host) => withEachRecipe(`a.${suffix}`, host, release));
        assert.ok(files.length >= 3 * hosts.length);
        verdicts(
          files.map(({ text }) => text),
          suffix,
          release,
        ).forEach(({ accepted, log, settings }, index) => {
          const { title, text } = files[index];
          assert.ok(accepted, text);
          assert.doesNotMatch(String(log), /MOSEK (error|warning)/, text);
          for (const { name, value } of RECIPES.find((recipe) => title.endsWith(recipe.title)).ingredients.filter(
            (each) => text.includes(each.name),
          )) {
            assert.equal(
              settings[name],
              typeof value === "number" ? value : optionsFor(release).release.release.constant(value).value,
              text,
            );
          }
        });
      });
    }
  }
});
