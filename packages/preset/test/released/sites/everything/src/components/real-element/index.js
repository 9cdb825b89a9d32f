customElements.define('real-element', class extends HTMLElement {});
