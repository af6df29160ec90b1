"""Makes the tables of ``data/`` from a folder of sources and the reviewed corrections.

``stages.py`` lists the steps, and ``data/README.md`` describes the method.
"""
