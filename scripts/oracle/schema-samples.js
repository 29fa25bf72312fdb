// For each field of a schema, the smallest valid document that holds it.
const FOR_PATTERN = ['text', 'https://example.com/a', 'acme/tools', '/path', 'custom:mine'];

/** `fields` are the names that an object must hold beside those that it requires. */
function smallest(schema, fields = []) {
  if (schema.examples && fields.length === 0) return schema.examples[0];
  if (schema.enum) return schema.enum[0];
  switch ([schema.type].flat()[0]) {
    case 'object':
      return Object.fromEntries(
        [...(schema.required ?? []), ...fields].map((key) => [key, smallest(schema.properties?.[key] ?? {})]),
      );
    case 'array':
      return [smallest(schema.items ?? {})];
    case 'boolean':
      return true;
    case 'number':
    case 'integer':
      return schema.minimum || 1;
    default:
      return FOR_PATTERN.find((text) => new RegExp(schema.pattern ?? '').test(text));
  }
}

/** A list of { schema, path, label, sample }. A definition is visited once, and another file's not at all. */
export function samplesOf(root) {
  const seen = new Set();
  function visit(written, path, label, wrap) {
    const { $ref } = written;
    if ($ref && (!$ref.startsWith('#') || seen.has($ref))) return [];
    seen.add($ref);
    const schema = $ref ? root.definitions[$ref.split('/').pop()] : written;
    const inside = (shape, base, name) =>
      Object.entries(shape.properties ?? {}).flatMap(([key, child]) =>
        visit(child, [...path, key], `${name}/${key}`, (value) => wrap({ ...base(key), [key]: value })),
      );
    const variants = (schema.allOf ?? []).flatMap(({ if: condition, then }) => {
      const [[key, { enum: kinds }]] = Object.entries(condition.properties);
      const base = () => ({ [key]: kinds[0], ...smallest({ type: 'object', ...then }) });
      return inside(then, base, `${label}:${kinds[0]}`);
    });
    const { items, additionalProperties: values } = schema;
    const base = (key) => (schema.allOf ? smallest(schema) : smallest({ ...schema, type: 'object' }, [key]));
    return [
      { schema, path, label, sample: wrap(smallest(schema)) },
      ...inside(schema, base, label),
      ...variants,
      ...(items ? visit(items, [...path, 0], `${label}/0`, (value) => wrap([value])) : []),
      ...(values ? visit(values, [...path, 'name'], `${label}/name`, (name) => wrap({ name })) : []),
    ];
  }
  return visit(root, [], '', (value) => value);
}
