// What scripts add to an exercise sheet. The sheet is a complete form without them.
import { drawDiagrams } from './diagram.js';
import { controlMotion } from './motion.js';
import { readWhileTyping } from './reading.js';
import { pickRedundants } from './redundants.js';

readWhileTyping();
drawDiagrams();
document.querySelectorAll('.exercise .step[data-kind="redundants"]:has(.picker)').forEach(pickRedundants);
document.querySelectorAll('figure:has(animate):has(.pause)').forEach(controlMotion);

// A mark belongs to the text that was checked.
document.addEventListener('input', (event) => {
  if (event.target.closest('.number-line, .options, .stretches, .typed-choice')) {
    event.target.closest('.step[data-verdict]')?.setAttribute('data-changed', '');
  }
});
