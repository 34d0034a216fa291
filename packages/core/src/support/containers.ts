/** The keys and values of an array, a map or a plain object; nothing for any other value. */
export function entriesOf(value: unknown): [key: unknown, value: unknown][] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)];
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype ? Object.entries(value) : undefined;
}
