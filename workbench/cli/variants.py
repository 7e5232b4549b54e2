"""The flags that choose among a dictionary's entries, as lt-comp and lt-expand have them."""

import argparse


def add_variant_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-v", "--var", default="", help="the variant, for entries marked v")
    parser.add_argument("-a", "--alt", default="", help="the alternative, for entries marked alt")
    parser.add_argument("-l", "--var-left", default="", metavar="VAR", help="the left variant (vl)")
    parser.add_argument("-r", "--var-right", default="", metavar="VAR", help="the right variant (vr)")
    parser.add_argument("-m", "--keep-boundaries", action="store_true", help="write each <m/> as >")
