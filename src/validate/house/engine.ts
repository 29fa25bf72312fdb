// ajv, set up for a schema that a stranger may have written.
import type { Ajv, CodeKeywordDefinition, Format, Options } from 'ajv';
import { onDemand } from '../../base/on-demand.js';

interface Library {
  default: new (options: Options) => Ajv;
}

const LIBRARIES = {
  'draft-07': onDemand<Library>('#ajv'),
  '2019-09': onDemand<Library>('#ajv-2019'),
  '2020-12': onDemand<Library>('#ajv-2020'),
};
const formats = onDemand<{ fullFormats: Record<string, Format> }>('#ajv-formats');

export type Draft = keyof typeof LIBRARIES;

export function draftOf(uri: string): Draft | undefined {
  const [, name] = /^https?:\/\/json-schema\.org\/(?:draft\/)?([\w-]+)\/schema#?$/.exec(uri) ?? [];
  return name !== undefined && Object.hasOwn(LIBRARIES, name) ? (name as Draft) : undefined;
}

/** A value that fits no alternative is one fault, not one for each alternative. */
function hideBranches(ajv: Ajv, keyword: string): void {
  const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition;
  ajv.removeKeyword(keyword).addKeyword({
    ...definition,
    code(context, type) {
      const report = context.error.bind(context);
      context.error = (...args) => {
        context.reset();
        report(...args);
      };
      definition.code(context, type);
    },
  });
}

/** It has no `loadSchema`, and so fetches nothing. `onUnknown` is told of keywords that it passes over. */
export function engineFor(draft: Draft, onUnknown: (keyword: string) => void): Ajv {
  const warn = (message: unknown): void => {
    const [, keyword] = /unknown keyword: "(.*)"/.exec(String(message)) ?? [];
    if (keyword !== undefined) onUnknown(keyword);
  };
  const ajv = new (LIBRARIES[draft]().default)({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    strict: false,
    strictSchema: 'log',
    validateSchema: false,
    formats: formats().fullFormats,
    logger: { log: warn, warn, error: warn },
  });
  // The draft's own schema is compiled first, so that its errors keep their branches.
  void ajv.validateSchema({});
  for (const keyword of ['anyOf', 'oneOf', 'contains']) hideBranches(ajv, keyword);
  return ajv;
}
