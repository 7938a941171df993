import './cf/components.mjs'
import './cf/description.mjs'
import './cf/coordinates.mjs'
import './cf/time.mjs'
import './cf/cells.mjs'
import './cf/features.mjs'
import './cf/reduction.mjs'
import { testEveryRule } from './rule-tests.mjs'

testEveryRule('cf')
