// The build without MPFR has the same interface as the full one, and no declarations of its own.
declare module 'gmp-wasm/dist/mini.esm.js' {
  export * from 'gmp-wasm';
}
