import './nwb-language.mjs'
import './nwb-prose.mjs'
import { testEveryRule } from './rule-tests.mjs'

testEveryRule('nwb')
