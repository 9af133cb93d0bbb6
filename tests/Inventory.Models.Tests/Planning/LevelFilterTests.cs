using Inventory.Models.Demand;
using Inventory.Models.Planning;
using MathNet.Numerics.LinearAlgebra;

namespace Inventory.Models.Tests.Planning;

public class LevelFilterTests
{
    private const int Periods = 12;

    [Theory]
    [InlineData(0.9, 0.4)]
    [InlineData(-0.5, 1)]
    [InlineData(0, 0)]
    public void The_filter_agrees_with_dense_linear_algebra(double persistence, double share)
    {
        double Covariance(int i, int j) => i == j ? 1 : share * Math.Pow(persistence, Math.Abs(i - j));
        var series = Vector<double>.Build.Dense(Distribution.Normal(3, 1).Sample(Periods, 1));
        var ones = Vector<double>.Build.Dense(Periods, 1);
        var covariance = Matrix<double>.Build.Dense(Periods, Periods, Covariance);
        LevelFilter filter = new(series.ToArray(), persistence, share);

        double information = ones * covariance.Solve(ones);
        double mean = ones * covariance.Solve(series) / information;
        double scale = (series - mean) * covariance.Solve(series - mean) / (Periods - 1);
        double deviance = Math.Log(covariance.Determinant() * information) + ((Periods - 1) * Math.Log(scale));
        Near.Relative(-deviance / 2, filter.LogLikelihood, 1e-4);

        // The next period, by universal kriging.
        var link = Vector<double>.Build.Dense(Periods, i => Covariance(i, Periods));
        double unexplained = 1 - (link * covariance.Solve(link));
        double ofMean = Math.Pow(1 - (link * covariance.Solve(ones)), 2) / information;
        Near.Relative(mean + (link * covariance.Solve(series - mean)), filter.Forecast(1), 1e-4);
        Near.Relative(scale * (unexplained + ofMean), filter.Variance(1, 1), 1e-4);
    }
}
