from django.urls import path

from . import views

urlpatterns = [
    path("news/<int:news_id>/", views.open_item, name="news_item"),
    path("news/<int:news_id>/read-all/", views.read_all, name="read_news"),
]
