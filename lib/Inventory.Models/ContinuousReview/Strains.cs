using static System.FormattableString;

namespace Inventory.Models.ContinuousReview;

/// <summary>Says in words which assumptions of its model an optimum strains.</summary>
internal static class Strains
{
    public static QrResult Describe(Item item, QrResult best, CostModel model)
    {
        string notes = "";
        bool atBound = best.ReorderPoint == 0 && item.Shortage.BoundsReorderPoint && item.LeadTimeDemand.Mean + item.LeadTimeDemand.Variance > 0;
        if (atBound)
        {
            notes += " " + (item.Shortage is CostPerUnit perUnit && best.Cost >= perUnit.Cost * item.DemandRate
                ? "R is at its bound of 0, and backordering all demand would cost no more than this policy; check the shortage cost."
                : "R is at its bound of 0.");
        }

        if (model != CostModel.LongRun && item.LeadTimeDemand.At(best.OrderQuantity).Survival is > 0.05 and var overlap)
        {
            double trueCost = QrCost.Of(item, best.OrderQuantity, best.ReorderPoint, CostModel.LongRun);
            notes += " " + Invariant(
                $"This cost assumes one order outstanding, but lead-time demand exceeds Q in {100 * overlap:F0}% of cycles; the long-run cost is {trueCost:G6}.");
        }

        if (item.LeadTimeDemand.Family == "negative-binomial")
        {
            notes += " The fill rate assumes that customers take one unit each.";
        }

        if (item.LeadTimeDemand.NegativeMassNote is { Length: > 0 } negative)
        {
            notes += " " + negative;
        }

        return notes.Length == 0 ? best : best with { Outcome = atBound ? Outcome.AtBound : Outcome.Interior, Note = notes[1..] };
    }
}
