/** The WebAssembly binary. `scripts/embed-binary.js` writes this module. */
export const base64: string;
