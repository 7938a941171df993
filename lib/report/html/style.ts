export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --ink: #1c2128; --faint: #59636e; --line: #d5dae0;
  --green: #17753a; --red: #c4242d; --purple: #7d3fd1; --amber: #8f6000;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101419; --card: #1a2028; --ink: #e4e9ef; --faint: #9aa4af; --line: #343c47;
    --green: #56c472; --red: #ff8078; --purple: #c39bff; --amber: #e0b04a;
  }
}
[data-status=valid], .expected { --tone: var(--green) }
[data-status=invalid], .fault.error, tr.error, .has-error, .found { --tone: var(--red) }
[data-status=error] { --tone: var(--purple) }
.fault.warning, tr.warning, .has-warning { --tone: var(--amber) }
[hidden], .filtered .repeats, .filtered .object > summary small { display: none !important }

body {
  max-width: 70rem; margin: 0 auto; padding: 0 1rem 3rem;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
code { font: 0.92em ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap }
small, .note { color: var(--faint) }
p { margin: 0 }
summary { cursor: pointer }

header { position: sticky; top: 0; z-index: 1; padding: 1rem 0; background: var(--page) }
h1 { margin: 0; font-size: 1.35rem }
#summary { color: var(--tone); font-weight: 600 }
#controls { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center; margin-top: 0.7rem }
#controls label { color: var(--tone); accent-color: var(--tone) }
#filter {
  flex: 0 1 24rem; padding: 0.4rem 0.6rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit;
}

a { color: inherit }
html { scroll-padding-top: 9rem }
:target:not(main) { outline: 2px solid var(--tone) }

#rules { width: 100%; margin-bottom: 0.6rem; border-collapse: collapse; background: var(--card); text-align: left }
#rules :is(td, th) { padding: 0.35rem 0.7rem; border-bottom: 1px solid var(--line); vertical-align: top }
#rules th { color: var(--faint); font-size: 0.8em; font-weight: 500; white-space: nowrap }
#rules td:first-child { color: var(--tone); font-weight: 600; text-align: right; white-space: nowrap }
#rules td:nth-child(2) { width: 24% }
#rules td:nth-child(2) small { display: block; color: var(--tone) }
#rules td:nth-child(4):not(:empty) { width: 26% }

main { margin-top: 1rem }
.batch { content-visibility: auto; contain-intrinsic-size: auto 280rem }
.file {
  margin: 2px 2px 0.4rem; padding: 0.5rem 0.8rem; border: 1px solid var(--line); border-left: 4px solid var(--tone);
  border-radius: 6px; background: var(--card);
}
.status { color: var(--tone); font-weight: 600 }
.note, .file > .object { margin-top: 0.4rem }

.repeats { width: 100%; margin: 0.6rem 0; border-collapse: collapse; text-align: left }
.repeats th { color: var(--faint); font-size: 0.8em; font-weight: 500; white-space: nowrap }
.repeats :is(td, th) { padding: 0.2rem 0.6rem; border-bottom: 1px solid var(--line); vertical-align: top }
.repeats td:first-child { font-weight: 600; white-space: nowrap }

.object .object { margin-left: 0.3rem; padding-left: 0.9rem; border-left: 1px solid var(--line) }
.range > summary code { color: var(--faint) }
:is(.has-error, .has-warning) > summary code { color: var(--tone); font-weight: 600 }
.fault {
  margin: 0.3rem 0 0.5rem 1.1rem; padding: 0.35rem 0.7rem; border-left: 3px solid var(--tone);
  background: var(--page); content-visibility: auto; contain-intrinsic-size: auto 4rem;
}
.fault b { margin-right: 0.3rem; color: var(--tone) }
.fault.warning > p::before { content: "warning "; color: var(--tone) }
.fault small { display: block }
.values { display: grid; grid-template-columns: 1fr 1fr; gap: 0.6rem; margin: 0.3rem 0 0.15rem }
.values code { padding: 0.2rem 0.5rem; border: 1px solid var(--line); border-radius: 4px; background: var(--card) }
.values code::before { content: attr(class); margin-right: 0.6rem; color: var(--tone); font-family: system-ui, sans-serif }
.causes { margin: 0.3rem 0; padding-left: 1.2rem }
`
