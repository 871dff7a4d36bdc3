/**
 * One file and what is known about it.
 * Everything is worked out when it is first asked for, and kept until the file changes.
 */
import { LIMITS } from "../base/limits";
import { defaultRelease } from "../catalogue/catalogue";
import type { Release } from "../catalogue/types";
import { Collector, type Policy } from "../findings/collector";
import { type Directive, readDirectives, suppressions } from "../findings/directives";
import type { Finding } from "../findings/finding";
import type { Format, Outcome, ParsedFile } from "../formats/format";
import { STORAGE_RULES } from "../formats/shared/storage-rules";
import { assembleModel, type ModelSource } from "../models/data/assemble";
import type { Model } from "../models/data/model";
import { checkSettings } from "../settings/check";
import { type Judged, Judgements } from "../settings/judge";
import { fittingRelease } from "../settings/releases/fitting-release";
import type { Setting } from "../settings/setting";
import type { Source, Storage } from "../text/source";
import type { Edit } from "../text/span";
import type { Text } from "../text/text";
import { Checking, checkModel } from "./check";
import type { Options } from "./config/options";
import { chooseRelease, isOnlyAssumed, type ReleaseChoice } from "./config/release-choice";
import { harmlessTargeting } from "./config/release-comment";
import { RULE_CODES } from "./rule-list";
import { badDirective } from "./rules/bad-directive";
import { tooLarge } from "./rules/too-large";
import { catchUp, type UnreadEdit } from "./unread-edits";

/** What is worked out from one state of a file and its options. */
interface Derived {
  foreign?: boolean;
  directives?: Directive[];
  choice?: ReleaseChoice;
  judgedByDefault?: readonly Judged[];
  judged?: readonly Judged[];
  checking?: Checking;
}

export class Document {
  private lastParsed?: ParsedFile;
  private readonly unreadEdits: UnreadEdit[] = [];
  private readonly judgements = { byDefault: new Judgements(), byOthers: new Judgements() };
  private known: Derived = {};

  constructor(
    readonly format: Format,
    private currentSource: Source,
    private currentOptions: Options = {},
  ) {}

  get source(): Source {
    return this.currentSource;
  }

  get text(): Text {
    return this.currentSource.text;
  }

  get options(): Options {
    return this.currentOptions;
  }

  /** Whether this is another program's file, a binary one, or source code that is none of our business. */
  get isForeign(): boolean {
    this.known.foreign ??=
      this.options.languages?.[this.format.languageId] === false || this.format.isForeign(this.text);
    return this.known.foreign;
  }

  /** Says why the file is past a limit, if it is. */
  get tooLargeReason(): string | undefined {
    return this.isForeign ? undefined : this.format.tooLargeReason?.(this.text);
  }

  /** The parsed file, brought up to date. It is undefined for a file that is foreign or too large. */
  get parsed(): ParsedFile | undefined {
    if (this.isForeign || this.tooLargeReason) return undefined;
    if (this.lastParsed && this.unreadEdits.length > 0) {
      this.lastParsed = catchUp(this.lastParsed, this.unreadEdits.splice(0));
    }
    this.lastParsed ??= this.format.read(this.source);
    return this.lastParsed;
  }

  /** The settings, in file order. */
  get settings(): readonly Setting[] {
    return this.parsed?.settings?.all ?? [];
  }

  /** The settings that a program sets only for some releases of MOSEK. They are not judged. */
  get guardedSettings(): readonly Setting[] {
    return this.parsed?.settings?.guarded ?? [];
  }

  /**
   * The settings in file order, each judged by the release that counts for it.
   * Every rule and feature starts from these.
   */
  get judgedSettings(): readonly Judged[] {
    const { release, fitsReleaseToEachSetting } = this;
    if (release === defaultRelease() && !fitsReleaseToEachSetting) return this.judgedByDefault;
    const releaseOf = fitsReleaseToEachSetting ? (setting: Setting) => fittingRelease(setting, release) : () => release;
    this.known.judged ??= this.judgements.byOthers.of(this.settings, releaseOf);
    return this.known.judged;
  }

  /** The settings as the default release judges them, which shows whether the file needs a later one. */
  private get judgedByDefault(): readonly Judged[] {
    const release = defaultRelease();
    this.known.judgedByDefault ??= this.judgements.byDefault.of(this.settings, () => release);
    return this.known.judgedByDefault;
  }

  /** What the model is put together from. It is undefined for a file that holds no model. */
  get modelSource(): ModelSource | undefined {
    return this.parsed?.model?.source();
  }

  /** The whole model, which is put together at the first call. */
  get model(): Model | undefined {
    const { modelSource } = this;
    return modelSource && assembleModel(modelSource);
  }

  /** Says what MOSEK holds after reading the file. Gives undefined for a file that is not for MOSEK to read. */
  outcome(release = this.release): Outcome | undefined {
    return this.parsed?.mosek?.outcome(release);
  }

  get directives(): readonly Directive[] {
    this.known.directives ??= readDirectives(this.parsed?.directiveComments ?? []);
    return this.known.directives;
  }

  get releaseChoice(): ReleaseChoice {
    this.known.choice ??= chooseRelease(this.directives, this.options.release, this.parsed, () => this.judgedByDefault);
    return this.known.choice;
  }

  get release(): Release {
    return this.releaseChoice.release;
  }

  /** Gives the file's release, unless that is only assumed and the file may run on any. */
  releaseOf(setting: Setting): Release {
    return this.fitsReleaseToEachSetting ? fittingRelease(setting, this.release) : this.release;
  }

  private get fitsReleaseToEachSetting(): boolean {
    return isOnlyAssumed(this.releaseChoice, this.options.release, this.format);
  }

  edit(edit: Edit): void {
    this.currentSource = { ...this.source, text: this.text.edited(edit) };
    if (this.lastParsed?.update && !this.source.isFinal && this.unreadEdits.length < LIMITS.editsReadSingly) {
      this.unreadEdits.push({ edit, source: this.source });
    } else {
      this.forgetParsed();
    }
    this.known = {};
  }

  replaceText(text: Text): void {
    this.replaceSource({ ...this.source, text });
  }

  setStorage(storage: Storage): void {
    if (JSON.stringify(storage) !== JSON.stringify(this.source.storage)) {
      this.replaceSource({ ...this.source, storage });
    }
  }

  configure(options: Options): void {
    this.currentOptions = options;
    this.known = {};
  }

  /** Finishes the check, and lists its findings in file order, capped for each rule. */
  findings(): Finding[] {
    return this.checking.finish();
  }

  /** The check of the file as it is now, which may not be finished. An edit starts a new one. */
  get checking(): Checking {
    this.known.checking ??= this.startChecking(() => LIMITS.findingsPerRule);
    return this.known.checking;
  }

  isCurrent(checking: Checking): boolean {
    return this.known.checking === checking;
  }

  /** Runs all but the checks of the whole model, which are left for later. */
  startChecking(capOf: Policy["capOf"]): Checking {
    const { parsed, release, source, directives, tooLargeReason, options } = this;
    const findings = new Collector({
      rules: options.rules ?? {},
      heuristics: options.heuristics,
      withoutFixes: this.format.isReadOnly,
      capOf,
      isSuppressed: suppressions(directives, this.text),
    });
    if (options.ignored) return new Checking(findings);
    if (tooLargeReason) findings.run([tooLarge], tooLargeReason);
    if (!parsed) return new Checking(findings);
    if (parsed.mosek) findings.run(STORAGE_RULES, { source, mosek: parsed.mosek, release });
    for (const directive of directives) findings.run([badDirective], { directive, ruleCodes: RULE_CODES });
    const context = {
      text: this.text,
      release,
      judged: this.judgedSettings,
      findings,
      releaseCommentEdits: harmlessTargeting(this),
    };
    parsed.syntax?.check(context);
    checkSettings(context);
    const { model } = parsed;
    return new Checking(findings, model && checkModel(model, this.format.modelRules ?? [], context));
  }

  private replaceSource(source: Source): void {
    this.currentSource = source;
    this.forgetParsed();
    this.known = {};
  }

  private forgetParsed(): void {
    this.lastParsed = undefined;
    this.unreadEdits.length = 0;
  }
}
