// Runs the bundle.js beside this file with V8's code cache from the build. Eight services start at once, and compiling
// would be a large part of that. V8 ignores a cache of another version, and then compiles as usual.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { setFlagsFromString } = require('node:v8');
const { Script } = require('node:vm');

// Nearly all that a start allocates stays alive, so collecting it again and again in a small space is wasted.
setFlagsFromString('--semi-space-growth-factor=16');

const [filename, cache] = [join(__dirname, 'bundle.js'), join(__dirname, 'bundle.cache')];
const isPriming = process.env.BALLAST_PRIME_CODE_CACHE === '1';
const script = new Script(
  `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  {
    filename,
    cachedData: !isPriming && existsSync(cache) ? readFileSync(cache) : undefined,
  },
);
if (isPriming) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(exports, require, module, filename, __dirname);
