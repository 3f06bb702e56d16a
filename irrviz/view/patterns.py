"""The glyphs of a rule's pattern, before and after it fires."""

from irrviz.stored.drafts import DELETED, EDGE, Draft
from solver.labeling import Label
from solver.own.rule import ANY

LOOKS = {
    "unlabeled": ("Unlabeled", Label.UNLABELED),
    "king": ("King", Label.PAIRED_KING),
    "garden": ("Garden", Label.PAIRED_GARDEN),
    "internal-king": ("Internal king", Label.INTERNAL_KING),
    "not-g": ("Not-G", Label.NOT_G),
    "not-k": ("Not-K", Label.NOT_K),
    "wilderness": ("Wilderness", Label.WILDERNESS),
    ANY: ("Any label", Label.UNLABELED),  # with a question mark on it
}
UNPAIRED = {"king": Label.ACTIVE_KING, "garden": Label.ACTIVE_GARDEN}


def glyphs_of(draft: Draft, is_after: bool) -> list[Label]:
    """A king or a garden looks unpaired only where the rule says so, and until it gets a partner."""
    labels = [(is_after and traits.then) or traits.label for traits in draft.traits]
    partnered = {
        v
        for ends in draft.edges(EDGE, DELETED)
        if is_after and {labels[end] for end in ends} == set(UNPAIRED)
        for v in ends
    }
    return [
        UNPAIRED[label] if label in UNPAIRED and traits.paired is False and v not in partnered else LOOKS[label][1]
        for v, (label, traits) in enumerate(zip(labels, draft.traits, strict=True))
    ]
