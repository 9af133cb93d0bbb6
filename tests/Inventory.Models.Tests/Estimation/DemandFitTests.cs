using CsCheck;
using Inventory.Models.Demand;
using Inventory.Models.Estimation;
using Inventory.Models.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Inventory.Models.Tests.Estimation;

public class DemandFitTests
{
    [Fact]
    public void The_AR_fit_is_a_least_squares_line_at_any_scale() =>
        Gen.Select(Seeded.LogUniform(1e-3, 1e9), Gen.Int[20, 200], Gen.ULong).ForAll(100, draw =>
        {
            var (mean, periods, seed) = draw;
            double[] history = Distribution.Gamma(mean, mean / 5).Sample(periods, seed);
            double[] earlier = history[..^1];
            double[] later = history[1..];
            var (intercept, slope) = Fit.Line(earlier, later);
            double residual = earlier.Zip(later, (x, y) => Math.Pow(y - intercept - (slope * x), 2)).Sum();

            DemandParameters fit = DemandFit.Of(history, DemandModel.Autoregressive).Parameters;
            Assert.Equal(slope, fit.Correlation, 1e-10);
            Near.Relative(intercept / (1 - slope), fit.Mean, 1e-10);
            Near.Relative(residual / (periods - 3), Math.Pow(fit.ShockDeviation, 2), 1e-9);
        });

    [Fact]
    public void A_huge_mean_costs_no_digits()
    {
        DemandFit fit = DemandFit.Of([1e12 + 1, 1e12 + 2, 1e12 + 3]);
        Near.Relative(Math.Sqrt(2.0 / 3), fit.Parameters.StandardDeviation, 1e-12);
    }

    [Theory]
    [InlineData(-0.9, 7)]
    [InlineData(0.5, 1)]
    [InlineData(0.999999, 10)]
    public void The_lead_time_variance_sums_the_covariances_and_splits_into_forecast_and_surprise(
        double phi, int periods)
    {
        DemandParameters demand = new(300, 60, phi);
        IEnumerable<int> times = Enumerable.Range(0, periods);
        double covariances = times.Sum(i => times.Sum(j => 3600 * Math.Pow(phi, Math.Abs(i - j))));
        Near.Relative(covariances, demand.Over(periods).Variance, 1e-12);

        // After a demand one deviation above the mean, the forecast's squared shift is the variance that it explains.
        Distribution forecast = demand.Forecast(360, periods);
        Near.Relative(covariances, forecast.Variance + Math.Pow(forecast.Mean - (300 * periods), 2), 1e-9);

        ForecastPolicy policy = new(1, demand, periods, 5);
        Near.Relative(demand.Forecast(200, periods).Mean + 5, policy.ReorderPoint(200), 1e-9);
    }

    [Theory]
    [InlineData(1, 0.975)]
    [InlineData(4, 0.3)]
    [InlineData(24, 0.999)]
    public void Students_quantile_matches_MathNet(double degrees, double p) =>
        Near.Relative(StudentT.InvCDF(0, 1, degrees, p), Student.Quantile(degrees, p), 1e-7);

    [Theory]
    [InlineData(new[] { 5.0 }, DemandModel.Independent, "too short")]
    [InlineData(new[] { 5.0, 6, 4, 7 }, DemandModel.Autoregressive, "at least 5")]
    [InlineData(new[] { 0.1, 0.1, 0.1 }, DemandModel.Independent, "constant at 0.1")]
    [InlineData(new[] { 5.0, double.NaN, 4 }, DemandModel.Independent, "period 2 is NaN")]
    [InlineData(new[] { 1.0, 2, 3, 4, 5, 6 }, DemandModel.Autoregressive, "not stationary")]
    [InlineData(new[] { 1.0, 9, 1, 9, 1, 9 }, DemandModel.Autoregressive, "not stationary")]
    [InlineData(new[] { 2.0, 2, 2, 2, 2, 9 }, DemandModel.Autoregressive, "until its last period")]
    [InlineData(new[] { 33.0, 17, 9, 5, 3, 2 }, DemandModel.Autoregressive, "no noise")]
    [InlineData(new[] { -1.0, -2, 1 }, DemandModel.Independent, "above 0")]
    public void A_history_that_cannot_be_fitted_says_why(double[] history, DemandModel model, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => DemandFit.Of(history, model)).Message);
}
