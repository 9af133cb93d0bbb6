using System.Globalization;
using CsCheck;
using Inventory.Models.Demand;
using MathNet.Numerics.Integration;

namespace Inventory.Models.Tests.Demand;

public class DistributionTests
{
    // The file holds each law with mean 1, evaluated by mpmath with 60 digits, down to tails of 1e-200.
    [Theory]
    [InlineData(1.0 / 1024)]
    [InlineData(1)]
    [InlineData(1 << 30)]
    public void Matches_high_precision_values_far_into_both_tails(double mean)
    {
        string[] lines = File.ReadAllLines("Demand/reference-losses.csv")[1..];
        Assert.True(lines.Length > 150);
        foreach (string line in lines)
        {
            string[] cells = line.Split(',');
            double Number(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
            var law = Distribution.Named(cells[0], mean, Number(1) * mean);
            double x = Number(2) * mean;
            Near.Relative(Number(3), law.Cdf(x), 1e-8, $"F at {line}");
            Near.Relative(Number(4), law.Survival(x), 1e-8, $"1 - F at {line}");
            Near.Relative(Number(5) * mean, law.Loss(x), 1e-8, $"S at {line}");
            Near.Relative(Number(6) * mean * mean, law.SecondLoss(x), 1e-6, $"Theta at {line}");
        }
    }

    [Fact]
    public void Each_function_is_the_integral_of_the_one_before() =>
        Gen.Select(Items.Laws, Seeded.LogUniform(0.05, 0.95)).ForAll(300, pair =>
        {
            var (law, p) = pair;
            double a = law.Quantile(p);
            double b = Math.Min(law.Quantile((1 + p) / 2), a > 0 ? 50 * a : double.MaxValue);
            double Integral(Func<double, double> f) => GaussLegendreRule.Integrate(f, a, b, 128);
            Near.Relative(Integral(law.Density), law.Cdf(b) - law.Cdf(a), 1e-9, "F");
            Assert.Equal(Integral(law.Survival), law.Loss(a) - law.Loss(b), 1e-9 * law.Loss(a));
            Assert.Equal(2 * Integral(law.Loss), law.SecondLoss(a) - law.SecondLoss(b), 1e-9 * law.SecondLoss(a));
            Assert.Equal(Integral(law.Cdf), law.Surplus(b) - law.Surplus(a), 1e-9 * law.Surplus(b));
        });

    [Fact]
    public void Quantiles_invert_the_distribution_function_in_both_tails() =>
        Gen.Select(Items.Laws, Seeded.LogUniform(1e-9, 0.5)).ForAll(500, pair =>
        {
            var (law, p) = pair;
            Near.Relative(p, law.Cdf(law.Quantile(p)), 1e-9, "lower");
            Near.Relative(p, law.Survival(law.Quantile(1 - p)), 2e-7, "upper");
        });

    [Fact]
    public void Nothing_is_negative_or_NaN_anywhere() => Items.Laws.ForAll(200, law =>
    {
        foreach (double x in new[] { -1e30, -1, 0, 1e-300, law.Mode, law.Mean, 40 * law.Mean, 1e30 })
        {
            double[] results =
                [law.Density(x), law.Cdf(x), law.Survival(x), law.Loss(x), law.SecondLoss(x), law.Surplus(x)];
            Assert.All(results, result => Assert.True(result >= 0, $"{result} at {x}"));
        }
    });

    [Fact]
    public void The_mode_is_the_peak() => Items.Laws.ForAll(200, law =>
    {
        double[] neighbours = [0.99 * law.Mode, (1.01 * law.Mode) + (1e-9 * law.Mean)];
        Assert.All(neighbours, x => Assert.True(law.Density(x) <= law.Density(law.Mode)));
    });

    [Theory]
    [InlineData("gamma", -1, 1.0, "mean is -1")]
    [InlineData("normal", 1, -2.0, "deviation is -2")]
    [InlineData("weibull", double.NaN, 1.0, "mean is NaN")]
    [InlineData("lognormal", 1, null, "needs a standard deviation")]
    [InlineData("exponential", 10, 3.0, "leave it out")]
    [InlineData("gamma", 1, 1000.0, "at most 100 times")]
    [InlineData("cauchy", 1, 1.0, "choose one of normal")]
    public void Bad_input_names_the_value_and_the_fix(string family, double mean, double? deviation, string message)
    {
        var refusal = Assert.Throws<ArgumentException>(() => Distribution.Named(family, mean, deviation));
        Assert.Contains(message, refusal.Message);
    }
}
