using CsCheck;
using Inventory.Models.Demand;
using MathNet.Numerics.Distributions;

namespace Inventory.Models.Tests.Demand;

public class DiscreteDistributionTests
{
    [Fact]
    public void Count_laws_match_sums_over_their_masses()
    {
        Gen<double> means = Seeded.LogUniform(1e-3, 3000);
        Gen<double> dispersions = Gen.OneOf(Gen.Const(1.0), Seeded.LogUniform(1.001, 40));
        Gen.Select(means, dispersions, Seeded.LogUniform(0.01, 6)).ForAll(150, draw =>
        {
            var (mean, dispersion, z) = draw;
            var law = Distribution.NegativeBinomial(mean, Math.Sqrt(mean * dispersion));
            double LogMass(int k) => dispersion == 1
                ? Poisson.PMFLn(mean, k)
                : NegativeBinomial.PMFLn(mean / (dispersion - 1), 1 / dispersion, k);

            int terms = (int)(mean + (30 * law.StandardDeviation) + (60 * dispersion));
            var masses = Enumerable.Range(0, terms).Select(k => ((double)k, Math.Exp(LogMass(k)))).ToArray();
            foreach (double x in new[] { mean + (z * law.StandardDeviation), Math.Floor(mean), mean / 2, 0 })
            {
                AssertSums(law, x, masses, 1e-7);
            }
        });
    }

    [Fact]
    public void An_empirical_law_matches_sums_over_its_values() =>
        Gen.Select(Gen.Int[0, 30].Array[1, 20], Gen.Int[-5, 70]).ForAll(200, draw =>
        {
            var (counts, halves) = draw;
            double[] values = [.. counts.Select(count => (double)count)];
            var masses = values.Select(value => (value, 1.0 / values.Length));
            AssertSums(Distribution.Empirical(values), halves / 2.0, masses, 1e-11);
        });

    [Theory]
    [InlineData(1e9, 1)]
    [InlineData(1e9, 50)]
    public void A_huge_count_is_nearly_normal(double mean, double dispersion)
    {
        double deviation = Math.Sqrt(mean * dispersion);
        double x = Math.Round(mean + deviation);
        double normal = Distribution.Normal(mean, deviation).SecondLoss(x);
        Near.Relative(normal, Distribution.NegativeBinomial(mean, deviation).SecondLoss(x), 2e-3);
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
            double standardError = Math.Sqrt(law.Cdf(x) * law.Survival(x) / draws.Length);
            double shareBelow = (double)draws.Count(draw => draw <= x) / draws.Length;
            Assert.Equal(law.Cdf(x), shareBelow, 4 * standardError);
        }
    }

    [Fact]
    public void A_random_lead_time_adds_its_variance()
    {
        double[] leadTimes = Distribution.Gamma(4, 1.5).Sample(100_000, 1);
        double[] totals = [.. leadTimes.Select((time, i) => Distribution.Poisson(6 * time).Sample(1, (ulong)i)[0])];
        Distribution law = StationaryDemand.Poisson(6).Over(4, 1.5);
        Near.Simulated(law.Variance, Estimate.Mean(totals.Select(total => Math.Pow(total - 24, 2))), 2);
        Near.Simulated(law.Loss(35), Estimate.Mean(totals.Select(total => Math.Max(0, total - 35))), 0.03);
    }

    private static void AssertSums(
        Distribution law, double x, IEnumerable<(double Value, double Mass)> masses, double tolerance)
    {
        void Check(double actual, Func<double, double> f, string what)
        {
            double expected = masses.Sum(atom => atom.Mass * f(atom.Value));
            double allowed = (tolerance * expected) + 1e-14;
            Assert.True(Math.Abs(expected - actual) <= allowed, $"{what}({x}): {expected} or {actual}");
        }

        Check(law.Density(x), value => value == x ? 1 : 0, "p");
        Check(law.Survival(x), value => value > x ? 1 : 0, "1 - F");
        Check(law.Loss(x), value => Math.Max(0, value - x), "S");
        Check(law.SecondLoss(x), value => Math.Pow(Math.Max(0, value - x), 2), "Theta");
        Check(law.Surplus(x), value => Math.Max(0, x - value), "surplus");
    }
}
