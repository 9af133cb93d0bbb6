using Inventory.Models.Numerics;

namespace Inventory.Models.Estimation;

/// <summary>
/// The model of chapters 4 and 5 of Tziourtzioumis (2016): Hadley and Whitin's cost over a reference period, for Normal
/// demand and a cycle service that is fixed in advance. Each result is a closed form in the demand parameters.
/// </summary>
public sealed class FixedService
{
    private readonly double orderCost;
    private readonly double holdingCost;
    private readonly double shortageCost;
    private readonly int leadTime;
    private readonly double scale;

    // z, ψ(z) and the second-order loss of the standard Normal at z.
    private readonly double z;
    private readonly double loss;
    private readonly double secondLoss;

    /// <summary>Sets the costs and the service.</summary>
    /// <param name="orderCost">A, per order.</param>
    /// <param name="holdingCost">h, per unit per reference period.</param>
    /// <param name="shortageCost">s, per unit backordered.</param>
    /// <param name="referencePeriods">β, the periods in one reference period.</param>
    /// <param name="leadTime">L, in periods.</param>
    /// <param name="cycleService">P.</param>
    public FixedService(double orderCost, double holdingCost, double shortageCost, double referencePeriods, int leadTime, double cycleService)
    {
        this.orderCost = Require.Positive(orderCost, "The order cost");
        this.holdingCost = Require.Positive(holdingCost, "The holding cost");
        this.shortageCost = Require.NonNegative(shortageCost, "The shortage cost");
        this.leadTime = Require.AtLeast(leadTime, 1, "The lead time");
        scale = 2 * Require.Positive(referencePeriods, "The reference period") / holdingCost;
        z = StandardNormal.Quantile(Require.Fraction(cycleService, "The cycle service"));
        (_, _, _, loss, secondLoss, _, _) = Demand.Distribution.Normal(0, 1).At(z);
    }

    /// <summary>R = μ_L + zσ_L (4.4).</summary>
    public double ReorderPoint(DemandParameters demand) => (leadTime * demand.Mean) + (z * demand.Checked().DeviationOver(leadTime));

    /// <summary>Q* (4.2), (5.8).</summary>
    public double OrderQuantity(DemandParameters demand) => Quantity(demand.Mean, demand.Checked().DeviationOver(leadTime));

    /// <summary>The least cost, h(Q* + zσ_L) (4.3), (5.10).</summary>
    public double Cost(DemandParameters demand)
    {
        double deviation = demand.Checked().DeviationOver(leadTime);
        return holdingCost * (Quantity(demand.Mean, deviation) + (z * deviation));
    }

    /// <summary>The least of chapter 2's cost at the same service (4.8).</summary>
    public double SingleOrderCost(DemandParameters demand)
    {
        double deviation = demand.Checked().DeviationOver(leadTime);
        return holdingCost * (double.Hypot(Quantity(demand.Mean, deviation), deviation * Math.Sqrt(secondLoss)) + (z * deviation));
    }

    /// <summary>
    /// The delta-method interval for the least cost. For an independent fit it is (4.7). For an AR(1) fit it allows for the
    /// correlation and its error, unless <paramref name="ignoreCorrelation"/> puts that fit's mean and deviation into (4.7), as section 5.5 does.
    /// </summary>
    public Interval CostInterval(DemandFit fit, double confidence = 0.95, bool ignoreCorrelation = false) => Delta(fit, confidence, ignoreCorrelation, holdingCost, 0, holdingCost);

    /// <summary>The delta-method interval for Q*.</summary>
    public Interval OrderQuantityInterval(DemandFit fit, double confidence = 0.95) => Delta(fit, confidence, false, 1, 0, 0);

    /// <summary>The delta-method interval for R.</summary>
    public Interval ReorderPointInterval(DemandFit fit, double confidence = 0.95) => Delta(fit, confidence, false, 0, 1, 1);

    private double Quantity(double mean, double deviation) => Math.Sqrt(scale * mean * (orderCost + (shortageCost * deviation * loss)));

    // For a weighted sum of Q*, the mean lead-time demand and the safety stock. The errors in μ and in ln σ_L are independent.
    private Interval Delta(DemandFit fit, double confidence, bool ignoreCorrelation, double perQuantity, double perDemand, double perSafety)
    {
        ArgumentNullException.ThrowIfNull(fit);
        bool correlated = fit.Model == DemandModel.Autoregressive && !ignoreCorrelation;
        DemandParameters demand = correlated ? fit.Parameters : fit.Parameters with { Correlation = 0 };
        double deviation = demand.DeviationOver(leadTime), quantity = Quantity(demand.Mean, deviation);
        double byMean = (perQuantity * quantity / (2 * demand.Mean)) + (perDemand * leadTime);
        double byLogDeviation = deviation * ((perQuantity * scale * demand.Mean * shortageCost * loss / (2 * quantity)) + (perSafety * z));
        double meanVariance = demand.StandardDeviation * demand.StandardDeviation, logVariance = 0.5;
        if (correlated)
        {
            var (w, slope) = demand.VarianceFactor(leadTime);
            double phi = demand.Correlation, pull = (phi / (1 - (phi * phi))) + (slope / (2 * w));
            meanVariance *= (1 + phi) / (1 - phi);
            logVariance += (1 - (phi * phi)) * pull * pull;
        }

        double value = (perQuantity * quantity) + (perDemand * leadTime * demand.Mean) + (perSafety * z * deviation);
        double half = Critical(confidence) * Math.Sqrt(((byMean * byMean * meanVariance) + (byLogDeviation * byLogDeviation * logVariance)) / fit.Periods);
        return new(value - half, value + half);
    }

    // The Monte Carlo tables ask for the usual level some 25 million times.
    private static double Critical(double confidence) =>
        confidence == 0.95 ? 1.959963984540054 : StandardNormal.Quantile((1 + Require.Fraction(confidence, "The confidence")) / 2);
}
