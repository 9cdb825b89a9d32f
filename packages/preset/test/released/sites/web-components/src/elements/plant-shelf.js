import { daysLeft, loadPlants, savePlants, today } from '../plants.js';
import './plant-card.js';
import { shelf } from './plant-shelf.html' with { type: 'html' };

const list = new Intl.ListFormat('en');

class PlantShelf extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #plants = new Set();

  constructor() {
    super();
    this.#root.append(document.importNode(shelf.content, true));
    for (const plant of loadPlants()) this.add(plant);
    this.#update();
  }

  add(plant) {
    const card = document.createElement('plant-card');
    card.addEventListener('water', () => {
      plant.watered = today();
      card.show(plant);
      this.#update();
    });
    card.addEventListener('remove', () => {
      this.#plants.delete(plant);
      card.remove();
      this.#update();
    });
    card.show(plant);
    this.#root.querySelector('div').append(card);
    this.#plants.add(plant);
    this.#update();
  }

  #update() {
    const plants = [...this.#plants];
    const thirsty = plants.filter((plant) => daysLeft(plant) <= 0).map(({ name }) => name);
    this.#root.querySelector('p').textContent =
      thirsty.length > 0 ? `Time to water ${list.format(thirsty)}.` : 'Nothing needs water today.';
    savePlants(plants);
  }
}

customElements.define('plant-shelf', PlantShelf);
