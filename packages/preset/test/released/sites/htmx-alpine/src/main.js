import Alpine from 'alpinejs';
import 'htmx.org';

Alpine.data('portions', (written) => ({
  serves: written,
  scale(amount) {
    return Math.round((amount * this.serves * 10) / written) / 10;
  },
}));

// Alpine watches the document, so it also starts the markup that htmx swaps in.
Alpine.start();
