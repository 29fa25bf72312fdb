#!/usr/bin/env node
import { systemCode } from '../base/errors.js';
import { main } from './main.js';

// A reader such as `head` may stop listening. That is no fault.
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') throw error;
});

void main(process.argv.slice(2));
