import { Shape } from '../schema/shape.js';
import type { Definition } from '../setting.js';
import { SettingsError, type SettingsIssue } from '../settings-error.js';
import type { Layer } from '../sources/layer.js';
import type { Reader } from '../sources/source.js';
import { EntryBuilder, type Findings } from './entry-builder.js';
import { overlay } from './entry.js';
import { topPlace, type Place } from './place.js';
import { applyVariables } from './variables/apply.js';
import { assignmentsOf } from './variables/assign.js';
import { withSecretFiles } from './variables/secret-files.js';

/** Reads the sources and lays each over those before it. */
export class MergedSources implements Findings {
  /** It has no entry until some source gives something. */
  top: Place;
  /** The faults of the sources themselves. */
  readonly issues: SettingsIssue[] = [];
  readonly warnings: SettingsIssue[] = [];
  /** Whether every source was read in full, so that a setting which is absent is really missing. */
  isComplete = true;

  constructor(
    private readonly definitions: readonly Definition[],
    readonly readers: readonly Reader[],
  ) {
    this.top = topPlace(Shape.around(definitions), undefined);
    for (const reader of readers) {
      try {
        this.#add(reader.read());
      } catch (error) {
        if (!(error instanceof SettingsError)) throw error;
        this.#unreadable(error.issues);
      }
    }
  }

  #add(layer: Layer): void {
    const { top } = this;
    if ('values' in layer) {
      const entry = new EntryBuilder((path) => layer.writtenAt(path), this).build(
        layer.values,
        top,
      );
      this.top = { ...top, entry: overlay(top.entry, entry) };
    } else {
      const variables = withSecretFiles(layer, top, this.definitions, this.warnings);
      this.#unreadable(variables.issues);
      this.top = applyVariables(assignmentsOf(variables, top, this.definitions, this), top, this);
    }
  }

  #unreadable(issues: readonly SettingsIssue[]): void {
    for (const issue of issues) this.issues.push(issue);
    if (issues.length > 0) this.isComplete = false;
  }
}
