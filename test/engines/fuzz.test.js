import { describe, test } from 'node:test';
import { createRandom } from '../support/random.js';
import { configProperties, randomConfig } from './config-properties.js';

for (const lang of ['nginx', 'gitconfig'])
  describe(`any text as ${lang}`, () => {
    for (const [name, property] of Object.entries(configProperties))
      test(name, async () => {
        const random = createRandom(5);
        for (let run = 0; run < 1000; run++) {
          const text = randomConfig(random, lang);
          await property(text, lang).catch((cause) => {
            throw new Error(`Fails for ${JSON.stringify(text)}`, { cause });
          });
        }
      });
  });
