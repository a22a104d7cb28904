interface WebAssemblyApi {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { readonly exports: object };
}

/** The part that we use. Its own types come with the DOM library, which a server does not load. */
export const webAssembly = Reflect.get(globalThis, 'WebAssembly') as WebAssemblyApi;
