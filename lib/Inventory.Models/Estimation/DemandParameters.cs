using Inventory.Models.Demand;

namespace Inventory.Models.Estimation;

/// <summary>
/// Normal demand per period, independent or AR(1) (5.1). Equation numbers are those of Tziourtzioumis (2016).
/// </summary>
/// <param name="Mean">μₜ.</param>
/// <param name="StandardDeviation">σₜ, of the demand itself and not of the shocks.</param>
/// <param name="Correlation">φ, between one period and the next.</param>
public readonly record struct DemandParameters(double Mean, double StandardDeviation, double Correlation = 0)
{
    // A smaller power of φ adds nothing to a sum.
    private const double NegligiblePower = 1e-20;

    /// <summary>σ_ε = σₜ√(1 − φ²).</summary>
    public double ShockDeviation => StandardDeviation * Math.Sqrt(1 - (Correlation * Correlation));

    /// <summary>The demand over several periods, (5.3) and (5.4).</summary>
    public Distribution Over(int periods)
    {
        Require.AtLeast(periods, 0, "The number of periods");
        Checked();
        return Distribution.Normal(periods * Mean, DeviationOver(periods));
    }

    /// <summary>The demand over the next periods, given that of the latest one.</summary>
    public Distribution Forecast(double lastDemand, int periods)
    {
        Checked();
        Require.AtLeast(periods, 0, "The number of periods");
        Require.Finite(lastDemand, "The latest demand");

        // A shock j periods before the end reaches the total 1 + φ + … + φʲ times.
        double reach = 0;
        double squares = 0;
        for (int j = 0; j < periods; j++)
        {
            reach = 1 + (Correlation * reach);
            squares += reach * reach;
        }

        double mean = (periods * Mean) + (Correlation * reach * (lastDemand - Mean));
        return Distribution.Normal(Math.Max(0, mean), ShockDeviation * Math.Sqrt(squares));
    }

    internal double DeviationOver(int periods)
    {
        double factor = Correlation == 0 ? periods : VarianceFactor(periods).Value;
        return StandardDeviation * Math.Sqrt(factor);
    }

    /// <summary>
    /// w = L + 2Σ(L − j)φʲ and dw/dφ. Unlike the closed form (5.4), the sum stays accurate as φ nears 1.
    /// </summary>
    internal (double Value, double Slope) VarianceFactor(int periods)
    {
        double sum = 0;
        double slope = 0;
        double power = 1;
        for (int j = 1; j < periods && Math.Abs(power) > NegligiblePower; j++)
        {
            slope += (double)(periods - j) * j * power;
            power *= Correlation;
            sum += (periods - j) * power;
        }

        return (Math.Max(0, periods + (2 * sum)), 2 * slope);
    }

    internal DemandParameters Checked()
    {
        Require.Positive(Mean, "The mean demand");
        Require.NonNegative(StandardDeviation, "The deviation of demand");
        Require.Correlation(Correlation);
        return this;
    }
}
