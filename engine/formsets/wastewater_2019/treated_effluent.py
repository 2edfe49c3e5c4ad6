"""Tell the rows of treated industrial effluent (2019, Table 6.8) by their treatment's name."""

from ...core.wording import is_named

PHRASES = (
    "treated effluent|treated industrial|treated waste|treated water|treated discharge|"
    "from treated|after treatment|final effluent|plant effluent|effluent discharge|"
    "discharge of effluent|=effluent|efluente tratado|efluentes tratados|residuales tratadas|"
    "effluent traité|effluents traités|usées traitées|"
    "-untreated|-un-treated|-non-treated|-not treated|-pretreated|-pre-treated|-raw |-without|"
    "-direct "
)


def is_treated_effluent(treatment: str) -> bool:
    """Whether a row discharges what treatment leaves. The treatments' rows hold that load too."""
    return is_named(treatment, PHRASES)
