using CsCheck;
using Inventory.Models.Demand;
using MathNet.Numerics.Distributions;

namespace Inventory.Models.Tests.Demand;

public class DiscreteDistributionTests
{
    [Fact]
    public void Count_laws_match_sums_over_their_masses() =>
        Gen.Select(Seeded.LogUniform(1e-3, 3000), Gen.OneOf(Gen.Const(1.0), Seeded.LogUniform(1.001, 40)), Seeded.LogUniform(0.01, 6)).ForAll(150, draw =>
        {
            var (mean, dispersion, z) = draw;
            var law = Distribution.NegativeBinomial(mean, Math.Sqrt(mean * dispersion));
            double[] masses = [.. Enumerable.Range(0, (int)(mean + (30 * law.StandardDeviation) + (60 * dispersion))).Select(k =>
                Math.Exp(dispersion == 1 ? Poisson.PMFLn(mean, k) : NegativeBinomial.PMFLn(mean / (dispersion - 1), 1 / dispersion, k)))];
            foreach (double x in new[] { mean + (z * law.StandardDeviation), Math.Floor(mean), mean / 2, 0 })
            {
                AssertSums(law, x, masses.Select((mass, k) => ((double)k, mass)), 1e-7);
            }
        });

    [Fact]
    public void An_empirical_law_matches_sums_over_its_values() => Gen.Select(Gen.Int[0, 30].Array[1, 20], Gen.Int[-5, 70]).ForAll(200, draw =>
    {
        double[] values = [.. draw.Item1.Select(value => (double)value)];
        AssertSums(Distribution.Empirical(values), draw.Item2 / 2.0, values.Select(value => (value, 1.0 / values.Length)), 1e-11);
    });

    [Theory]
    [InlineData(1e9, 1)]
    [InlineData(1e9, 50)]
    public void A_huge_count_is_nearly_normal(double mean, double dispersion)
    {
        double deviation = Math.Sqrt(mean * dispersion), x = Math.Round(mean + deviation);
        Near.Relative(Distribution.Normal(mean, deviation).SecondLoss(x), Distribution.NegativeBinomial(mean, deviation).SecondLoss(x), 2e-3);
    }

    [Fact]
    public void A_widely_spread_count_is_nearly_gamma() =>
        Near.Relative(Distribution.Gamma(1e9, 2e9).Loss(3e9), Distribution.NegativeBinomial(1e9, 2e9).Loss(3e9), 1e-6);

    [Theory]
    [InlineData("normal", 100, 10)]
    [InlineData("lognormal", 3, 4)]
    [InlineData("gamma", 3, 6)]
    [InlineData("gamma", 3, 1)]
    [InlineData("weibull", 3, 2)]
    [InlineData("poisson", 4, 2)]
    [InlineData("poisson", 400, 20)]
    [InlineData("negative-binomial", 9, 7)]
    public void Draws_follow_the_law_into_its_tails(string family, double mean, double deviation)
    {
        var law = Distribution.Named(family, mean, deviation);
        double[] draws = law.Sample(1_000_000, 1);
        foreach (double x in new[] { 1e-4, 0.01, 0.2, 0.5, 0.8, 0.99, 0.9999 }.Select(law.Quantile))
        {
            Assert.Equal(law.Cdf(x), draws.Count(draw => draw <= x) / 1e6, 4 * Math.Sqrt(law.Cdf(x) * law.Survival(x) / 1e6));
        }
    }

    [Fact]
    public void A_random_lead_time_adds_its_variance()
    {
        double[] totals = [.. Distribution.Gamma(4, 1.5).Sample(100_000, 1).Select((time, i) => Distribution.Poisson(6 * time).Sample(1, (ulong)i)[0])];
        Distribution law = StationaryDemand.Poisson(6).Over(4, 1.5);
        Near.Simulated(law.Variance, Estimate.Mean(totals.Select(total => Math.Pow(total - 24, 2))), 2);
        Near.Simulated(law.Loss(35), Estimate.Mean(totals.Select(total => Math.Max(0, total - 35))), 0.03);
    }

    private static void AssertSums(Distribution law, double x, IEnumerable<(double Value, double Mass)> masses, double tolerance)
    {
        void Check(double actual, Func<double, double> f, string what)
        {
            double expected = masses.Sum(atom => atom.Mass * f(atom.Value));
            Assert.True(Math.Abs(expected - actual) <= (tolerance * expected) + 1e-14, $"{what}({x}): {expected} or {actual}");
        }

        Check(law.Density(x), value => value == x ? 1 : 0, "p");
        Check(law.Survival(x), value => value > x ? 1 : 0, "1 - F");
        Check(law.Loss(x), value => Math.Max(0, value - x), "S");
        Check(law.SecondLoss(x), value => Math.Pow(Math.Max(0, value - x), 2), "Theta");
        Check(law.Surplus(x), value => Math.Max(0, x - value), "surplus");
    }
}
