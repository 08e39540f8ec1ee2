#!/usr/bin/env node
// Package managers link a command at install time, before dist/ exists.
await import("../dist/main.js");
