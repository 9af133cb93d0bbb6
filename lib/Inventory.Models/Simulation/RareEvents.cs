using Inventory.Models.Demand;

namespace Inventory.Models.Simulation;

/// <summary>
/// Student's interval fails for something that seldom happened: never seen, it would be 0 ± 0. Such an interval is
/// widened to reach Garwood's upper limit for a Poisson count.
/// </summary>
/// <param name="cycles">How many independent chances the event had.</param>
internal sealed class RareEvents(double cycles)
{
    // From this many events on, the mean is near enough to Normal.
    private const double Common = 30;

    // With fewer, the run says little about how large an event can be.
    private const double EnoughToShowSize = 5;

    private const double UpperTail = 0.975;

    // So small a share of the worst case is rounding in the clock or in 1 − x, and no event.
    private const double RoundingShare = 1e-10;

    /// <param name="seen">A measure that is 0 if the event never happens.</param>
    /// <param name="worst">What it would be if the event filled every cycle.</param>
    /// <param name="what">The event, in the plural.</param>
    public Estimate Widen(Estimate seen, double worst, string what)
    {
        // As many independent events of one size would give this relative error. So a cluster counts as one.
        bool wasSeen = seen.Value > RoundingShare * worst;
        double events = wasSeen ? Math.Pow(seen.Value / seen.StandardError, 2) : 0;
        if (events >= Common)
        {
            return seen;
        }

        double mostEvents = Distribution.Gamma(events + 1, Math.Sqrt(events + 1)).Quantile(UpperTail);
        double upper = wasSeen ? seen.Value * mostEvents / events : 0;
        if (events < EnoughToShowSize)
        {
            upper = Math.Max(upper, worst * Math.Min(1, mostEvents / cycles));
        }

        double halfLengthPerError = (seen with { StandardError = 1 }).HalfLength();
        string rarity = wasSeen ? $"{what} were too rare for an ordinary interval" : $"{what} were never seen";
        return seen with
        {
            StandardError = Math.Max(seen.StandardError, (upper - seen.Value) / halfLengthPerError),
            Note = $"{rarity}, so the interval is widened to a bound; lengthen the horizon to narrow it.",
        };
    }
}
