from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts.password_views import ChangePasswordView, SetPasswordView, request_reset
from accounts.preferences import mail_setting
from accounts.views import DemoSignInView, SignInView

urlpatterns = [
    path("login/", SignInView.as_view(), name="login"),
    path("login/demo/<int:pk>/", DemoSignInView.as_view(), name="demo_login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("password/", ChangePasswordView.as_view(), name="account"),
    path("mail/", mail_setting, name="mail_setting"),
    path("reset/", request_reset, name="password_reset"),
    path("reset/<uidb64>/<token>/", SetPasswordView.as_view(), name="password_reset_confirm"),
]
