"""Officia beside its peers, in one run on one machine. Prints a Markdown table."""

import argparse
import compileall
import os
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks import inputs, reconciling
from tests.benchmarks.measure import in_turns, measured
from tests.paths import ROOT

OFFICIA = (sys.executable, "-m", "officia")
FIRST_RELEASE = "baf8c00"
PEERS = Path(__file__).with_name("peers.py")
PEER = (sys.executable, PEERS)
# With the extra [fast] hidden, validate runs as it does for those who did not install it.
HIDE_FAST = "import sys; sys.modules['shacl'] = None; import officia.cli; officia.cli.main()"
WITHOUT_FAST = (sys.executable, "-c", HIDE_FAST)


def row(job, ours, peer="", verdict=""):
    print(f"| {job} | {ours} | {peer} | {verdict} |", flush=True)


def lines_in(path):
    with path.open("rb") as stream:
        return sum(1 for _ in stream)


def built(folder, rows, shape="mixed", *flags):
    table = inputs.incumbencies(folder, rows, shape)
    return measured(*OFFICIA, "build", table, "-o", folder / "out.nt", *flags)


def build(folder, options):
    for rows in (20_000, 100_000):
        ours, triples = built(folder, rows), lines_in(folder / "out.nt")
        job = f"`build`, {rows:,} rows, {triples:,} triples"
        peer = measured(*PEER, "rdflib_writes", folder / "out.nt", folder / "peer.nt")
        ratios = peer.seconds / ours.seconds, float(peer.output.split()[-1]) / ours.seconds
        row(
            job,
            ours,
            f"rdflib: {peer}",
            "{:.1f} times as fast ({:.1f} with ready terms)".format(*ratios),
        )
        if options.morph:
            table = inputs.incumbencies(folder, rows) / "incumbencies.csv"
            peer = measured(options.morph, PEERS, "morph_maps", table, folder / "peer.nt")
            rates = triples / ours.seconds, lines_in(folder / "peer.nt") / peer.seconds
            verdict = f"{rates[0] / rates[1]:.2f} times its rate"
            row("", f"{rates[0]:,.0f} triples/s", f"Morph-KGC: {rates[1]:,.0f} triples/s", verdict)


def previous(folder, options):
    for rows in (10_000, 100_000):
        plain = built(folder, rows)
        last = (folder / "out.nt").replace(folder / "last.nt")
        ours = built(folder, rows, "mixed", "--previous", last)
        verdict = f"{ours.seconds / plain.seconds:.1f} times the build"
        row(f"`build --previous`, {rows:,} rows", ours, f"plain: {plain}", verdict)


def heading(folder, options):
    ours, whole = measured(*PEER, "headings_one_by_one"), built(folder, 10_000)
    verdict = f"{ours.seconds / whole.seconds:.2f} times its time"
    row("`officia.heading()`, 1,000 calls", ours, f"`build`, 10,000 rows: {whole}", verdict)


def growth(folder, options):
    for shape in inputs.SHAPES:
        small, large = built(folder, 10_000, shape), built(folder, 100_000, shape)
        verdict = f"{large.seconds / small.seconds:.1f} times the time"
        row(f"`build`, {shape}, 100,000 rows", large, f"10,000 rows: {small}", verdict)


def million(folder, options):
    small, large = built(folder, 100_000), built(folder, 1_000_000)
    verdict = f"{large.seconds / small.seconds:.1f} times the time"
    row("`build`, 1,000,000 rows", large, f"100,000 rows: {small}", verdict)
    (folder / "out.nt").unlink()


def validate(folder, options):
    built(folder, 1000)
    graph, shapes = folder / "out.nt", folder / "shapes.ttl"
    measured(*OFFICIA, "shapes", "-o", shapes)
    # One wrong year, so that both have something to find.
    graph.write_text(
        re.sub(r'(prefLabel> "[^"]*\()1(\d\d\d-)', r"\g<1>2\2", graph.read_text(), count=1)
    )
    peer = measured(sys.executable, "-m", "pyshacl", "-s", shapes, graph, exits=(1,))
    found = re.search(r"Results \((\d+)\)", peer.output)[1]
    for name, command in (("with", OFFICIA), ("without", WITHOUT_FAST)):
        ours = measured(*command, "validate", graph, "--format", "turtle", exits=(1,))
        same = f"findings: {ours.output.count('ValidationResult')} and {found}"
        verdict = f"{peer.seconds / ours.seconds:.0f} times as fast; {same}"
        row(f"`validate` {name} `[fast]`, 1,000 rows", ours, f"pyshacl: {peer}", verdict)


def validate_large(folder, options):
    for shape in inputs.SHAPES:
        small, large = (
            measured(*OFFICIA, "validate", inputs.incumbencies(folder, rows, shape))
            for rows in (10_000, 100_000)
        )
        verdict = (
            f"{large.seconds / small.seconds:.1f} times the time; "
            f"{large.seconds / built(folder, 100_000, shape).seconds:.1f} times the build"
        )
        row(f"`validate`, {shape}, 100,000 rows", large, f"10,000 rows: {small}", verdict)
    plain = measured(*WITHOUT_FAST, "validate", inputs.incumbencies(folder, 100_000))
    row("`validate` without `[fast]`, mixed, 100,000 rows", plain)


def validate_rdf(folder, options):
    """Only a finished vocabulary has its headings derived again and compared."""
    times = []
    for rows in (10_000, 100_000):
        plain, ours = built(folder, rows), measured(*OFFICIA, "validate", folder / "out.nt")
        times.append(ours.seconds)
        verdict = f"{ours.seconds / plain.seconds:.1f} times the build"
        row(f"`validate`, {rows:,} rows as N-Triples", ours, f"`build`: {plain}", verdict)
    row("", "", "", f"{times[1] / times[0]:.1f} times the time")


def infer(folder, options):
    def about_the_data(path):
        noise = re.compile(r"owl#(sameAs|Thing)>")
        with path.open() as lines:
            ours = (line for line in lines if line.startswith("<https://example.org/"))
            return sum(not noise.search(line) for line in ours)

    ontology, closure = folder / "ontology.ttl", folder / "peer.nt"
    measured(*OFFICIA, "ontology", "-o", ontology)
    built(folder, 1000)
    peer = measured(*PEER, "owlrl_infers", folder / "out.nt", ontology, closure)
    ours = built(folder, 1000, "mixed", "--infer")
    same = f"triples: {lines_in(folder / 'out.nt'):,} and {about_the_data(closure):,}"
    verdict = f"{peer.seconds / ours.seconds:.0f} times as fast; {same}"
    row("`build --infer`, 1,000 rows", ours, f"owlrl: {peer}", verdict)


def audit(folder, options):
    for records, kind in ((10_000, "full"), (100_000, "full"), (100_000, "bare")):
        catalogue = inputs.catalogue(folder, records, bare=kind == "bare")
        ours = measured(*OFFICIA, "audit", catalogue, exits=(1,))
        peer = measured(*PEER, "pymarc_reads", catalogue)
        verdict = f"{ours.seconds / peer.seconds:.2f} times its time"
        row(f"`audit`, {records:,} {kind} records", ours, f"pymarc reading: {peer}", verdict)


def audit_persons(folder, options):
    facts = inputs.incumbencies(folder, 1_000)
    catalogue = inputs.catalogue(folder, 100_000, persons=inputs.living_persons(facts))
    ours = measured(*OFFICIA, "audit", catalogue, "--against", facts, exits=(1,))
    peer = measured(*PEER, "pymarc_reads", catalogue)
    verdict = f"{ours.seconds / peer.seconds:.2f} times its time"
    row("`audit --against`, 100,000 records with persons", ours, f"pymarc reading: {peer}", verdict)


def start(folder, options):
    row("`officia --help`", measured(*OFFICIA, "--help"))
    first = folder / FIRST_RELEASE
    first.mkdir()
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", FIRST_RELEASE])
    subprocess.run(["tar", "x", "-C", first], input=archive, check=True)
    compileall.compile_dir(first / "generator", quiet=1)
    arguments = ("build", inputs.incumbencies(folder, 1), "-o", folder / "out.nt")
    then = ("env", f"PYTHONPATH={first / 'generator'}", *OFFICIA)
    ours, peer = in_turns((*OFFICIA, *arguments), (*then, *arguments))
    verdict = f"{ours.seconds / peer.seconds:.2f} times its time"
    row("`build`, one row", ours, f"at {FIRST_RELEASE}: {peer}", verdict)


def reconcile(folder, options):
    """600 rows give about 1,000 headings, and 60,000 about 100,000."""
    small, large = (
        reconciling.milliseconds(inputs.incumbencies(folder, rows)) for rows in (600, 60_000)
    )
    for kind, (time, found) in large.items():
        verdict = f"{time / small[kind][0]:.1f} times the time; {found:.0%} have a candidate"
        beside = f"1,000 headings: {small[kind][0]:.2f} ms"
        row(f"Reconciling {kind}, 100,000 headings", f"{time:.2f} ms", beside, verdict)


JOBS = {
    job.__name__: job
    for job in (
        start,
        build,
        previous,
        heading,
        growth,
        million,
        infer,
        audit,
        audit_persons,
        reconcile,
        validate,
        validate_large,
        validate_rdf,
    )
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"any of {', '.join(JOBS)}")
    parser.add_argument("--morph", help="a Python that has Morph-KGC")
    options = parser.parse_args()
    if unknown := set(options.jobs) - set(JOBS):
        parser.error(f"no such job: {', '.join(sorted(unknown))}")
    compileall.compile_dir(ROOT / "generator", quiet=1)  # as pip does when it installs
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Job | Officia | Beside | Result |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in options.jobs or JOBS:
            JOBS[name](Path(folder), options)


main()
