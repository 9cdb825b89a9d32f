/// <reference lib="dom" />

declare module '*.html' {
  const document: Document;
  export default document;
}

declare module '*.htm' {
  const document: Document;
  export default document;
}
