using Inventory.Models.Numerics;
using static System.FormattableString;

namespace Inventory.Models.Estimation;

/// <summary>Says when a fit's intervals cover less than they claim. No threshold here changes an interval.</summary>
/// <remarks>
/// For AR(1) demand, coverage depends on the history through n(1 − φ): its length, counted in the times that a shock
/// takes to fade. A 95% pivot interval covers under 90% once that is below about 2.5, and a delta interval below
/// about 25. The fitted φ is too low in just those histories (its median is 0.43 for a true 0.95 and n = 8), so the
/// thresholds on the fitted n(1 − φ̂) lie well above these.
/// </remarks>
internal static class CoverageWarning
{
    // The fitted figure is below the first in over 90% of histories whose true one is 2.5 or less, and below the
    // second in over 90% of those at 25 or less.
    private const double FewestFadesForPivot = 17;
    private const double FewestFadesForDelta = 40;

    // With fewer independent periods, a 95% delta interval covers about 90% or less.
    private const int FewestPeriodsForDelta = 25;

    private const string UsePivot = "the delta-method intervals, which cover less than they claim; use the pivot.";

    public static string ForAutoregressive(int periods, double fittedCorrelation)
    {
        double fades = periods * (1 - fittedCorrelation);
        string history = Invariant($"A history of {periods} periods with a fitted autocorrelation of ")
            + Invariant($"{fittedCorrelation:F2}");
        if (fades < FewestFadesForPivot)
        {
            return $"{history} is too short to rule out very persistent demand, and the fit understates persistence. "
                + "Every interval, the pivot too, may then cover far less than it claims; use a longer history.";
        }

        return fades < FewestFadesForDelta ? $"{history} is too short for {UsePivot}" : "";
    }

    public static string ForIndependent(SeriesSums sums)
    {
        // For independent demand the sample autocorrelation has a mean of −1/n and a variance of about 1/n.
        double zScore = (sums.Autocorrelation + (1.0 / sums.Count)) * Math.Sqrt(sums.Count);
        if (Math.Abs(zScore) > StandardNormal.Central95)
        {
            return Invariant($"The history has an autocorrelation of {sums.Autocorrelation:F2}, which this fit ")
                + "ignores, so every interval may cover far less than it claims; fit autoregressive demand.";
        }

        if (sums.Count < FewestPeriodsForDelta)
        {
            return Invariant($"A history of {sums.Count} periods is too short for {UsePivot} ")
                + "That covers about as claimed for independent Normal demand, "
                + "which so short a history cannot confirm.";
        }

        return "";
    }
}
