import { daysLeft } from '../plants.js';
import { blades, cactus, sprout } from './pictures.html' with { type: 'html' };
import { card } from './plant-card.html' with { type: 'html' };

const pictures = { blades, cactus, sprout };
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

class PlantCard extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });

  constructor() {
    super();
    this.#root.append(document.importNode(card.content, true));
    for (const action of ['water', 'remove']) {
      this.#find(`.${action}`).addEventListener('click', () =>
        this.dispatchEvent(new Event(action)),
      );
    }
  }

  show(plant) {
    const days = daysLeft(plant);
    this.#find('article').classList.toggle('thirsty', days <= 0);
    this.#find('figure').replaceChildren(document.importNode(pictures[plant.kind]));
    this.#find('h2').textContent = plant.name;
    this.#find('p').textContent = `${days < 0 ? 'Was due' : 'Due'} ${relative.format(days, 'day')}`;
    this.#find('progress').value = Math.max(0, days / plant.every);
    this.#find('.water').ariaLabel = `Water ${plant.name}`;
    this.#find('.remove').ariaLabel = `Remove ${plant.name}`;
  }

  #find(selector) {
    return this.#root.querySelector(selector);
  }
}

customElements.define('plant-card', PlantCard);
